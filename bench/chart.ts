import { formatTime, medianOf, type Results } from './report.ts'

const LABEL_WIDTH = 170
const BAR_SPACE = 440
const ROW_HEIGHT = 28
const TOP = 48

/** A bar for each library's update of one row, as SVG. */
export function drawChart(results: Results, suite: string, title: string): string {
  const bars = Object.keys(results[suite] ?? {})
    .map((library) => ({ library, time: medianOf(results, [suite, library, 'update']) }))
    .sort((a, b) => a.time - b.time)
  const longest = Math.max(...bars.map(({ time }) => time))

  const rows = bars.map(({ library, time }, index) => {
    const width = Math.max(1, Math.round((time / longest) * BAR_SPACE))
    const colour = library.startsWith('everycase') ? '#2458d3' : '#8b939e'
    return `<g transform="translate(${LABEL_WIDTH} ${TOP + index * ROW_HEIGHT})">
  <text x="-10" y="14" text-anchor="end">${library.replace('everycase-', 'everycase, ')}</text>
  <rect width="${width}" height="18" fill="${colour}"/>
  <text x="${width + 8}" y="14">${formatTime(time)}</text>
</g>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="700" height="${TOP + bars.length * ROW_HEIGHT + 8}" font-family="system-ui, sans-serif" font-size="14" fill="#1c2024">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="28" font-weight="600">${title}</text>
${rows.join('\n')}
</svg>
`
}
