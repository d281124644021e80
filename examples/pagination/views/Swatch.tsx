import type { ReactElement } from 'react'

export function Swatch({ hex }: { hex: string }): ReactElement {
  return <span className="swatch" style={{ backgroundColor: hex }} />
}
