import type { ReactElement } from 'react'
import { List } from '../components/List.tsx'
import type { Colour } from '../contract.ts'
import { Colours } from '../store.ts'
import { Swatch } from './Swatch.tsx'

/** `.results-body` in views.css is ten of these high. */
const ROW_HEIGHT = 48

interface ColourListProps {
  colours: readonly Colour[]
  startAt: number
}

export function ColourList({ colours, startAt }: ColourListProps): ReactElement {
  const dispatch = Colours.useDispatch()

  return (
    <List
      label="Colours"
      items={colours}
      dividers
      windowing={{
        itemSize: ROW_HEIGHT,
        startAt,
        onScroll: (rows) => dispatch({ type: 'scroll', rows }),
      }}
      renderItem={({ name, hex, hue }) => (
        <div className="colour">
          <Swatch hex={hex} />
          <span className="colour-name" title={name}>
            {name}
          </span>
          <span className="colour-hue">{hue}</span>
          <code>{hex}</code>
        </div>
      )}
    />
  )
}
