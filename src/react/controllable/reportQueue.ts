export type Report = () => void

/**
 * Calls handlers in the order of their changes, though a handler or an effect may make a further
 * change before all have been called. One that throws does not silence the rest.
 */
export function sendReports(reports: Report[]): void {
  try {
    reports.shift()?.()
  } finally {
    if (reports.length) sendReports(reports)
  }
}
