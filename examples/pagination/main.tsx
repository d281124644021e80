import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import './styles/wall.css'
import { App } from './views/App.tsx'

const container = document.getElementById('root')
if (!container) throw new Error('index.html has no element with the id "root".')

createRoot(container).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
