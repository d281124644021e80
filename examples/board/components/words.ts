import type { Column, Label } from '../contract.ts'

export const columnNames: Record<Column, string> = {
  backlog: 'Backlog',
  ready: 'Ready',
  doing: 'In progress',
  done: 'Done',
}

export const labelNames: Record<Label, string> = {
  feature: 'Feature',
  bug: 'Bug',
  design: 'Design',
  chore: 'Chore',
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`
}

export function describePoints(points: number): string {
  return points === 0 ? 'No estimate' : countOf(points, 'point')
}
