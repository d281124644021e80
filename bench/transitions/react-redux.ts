export { default } from '../rows/react-redux.tsx'
