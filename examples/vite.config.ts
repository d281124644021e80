import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sourceAlias } from '../sourceAlias.ts'

export default defineConfig({
  appType: 'mpa',
  plugins: [react()],
  resolve: { alias: sourceAlias },
  build: {
    rolldownOptions: { input: ['index.html', 'todos/index.html', 'pagination/index.html'] },
  },
})
