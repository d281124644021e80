import type { ReactElement } from 'react'
import { List } from '../components/List.tsx'
import { Colours } from '../store.ts'
import { Swatch } from './Swatch.tsx'

export function AddedColours(): ReactElement {
  const { added, saving } = Colours.useSelector(({ added, saving }) => ({ added, saving }))
  const dispatch = Colours.useDispatch()
  const [newest] = added

  return (
    <div className="added-colours">
      <p role="status">
        {newest && saving.status === 'idle'
          ? `Added “${newest.name}”.`
          : 'Added colours last until the server stops.'}
      </p>
      {newest && (
        <List
          label="Added by you"
          direction="horizontal"
          items={added}
          renderItem={({ name, hex }) => (
            <button
              type="button"
              aria-label={`Find ${name}`}
              onClick={() => dispatch({ type: 'show_only', search: name })}
            >
              <Swatch hex={hex} />
              {name}
            </button>
          )}
        />
      )}
    </div>
  )
}
