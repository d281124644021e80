export { default } from '../everycase-unlimited.ts'
