import { useStore } from 'everycase/react'
import { useState, useTransition, type ReactElement } from 'react'
import { HUES, type Hue } from '../contract.ts'
import { loadShades } from './loadShades.ts'
import { Wall, type Action } from './store.ts'

export function WallControls(): ReactElement {
  const dispatch = Wall.useDispatch()
  const hasLargeTiles = Wall.useSelector((state) => state.hasLargeTiles)
  // The store is never late, so the pressed button is right while the old wall still shows.
  const chosen = useStore(Wall.useStoreApi(), (state) => state.wall?.hue)
  const [usesTransition, setUsesTransition] = useState(true)
  const [isPending, startTransition] = useTransition()

  function open(hue: Hue): void {
    const action: Action = { type: 'open', hue, shades: loadShades(hue) }
    if (usesTransition) startTransition(() => dispatch(action))
    else dispatch(action)
  }

  return (
    <>
      <div className="wall-hues" role="group" aria-label="Wall to show">
        {HUES.map((hue) => (
          <button key={hue} type="button" aria-pressed={hue === chosen} onClick={() => open(hue)}>
            {hue}s
          </button>
        ))}
      </div>
      <div className="wall-options">
        <label>
          <input
            type="checkbox"
            checked={usesTransition}
            onChange={(event) => setUsesTransition(event.target.checked)}
          />
          Use a transition
        </label>
        <label>
          <input
            type="checkbox"
            checked={hasLargeTiles}
            onChange={() => dispatch({ type: 'toggle_size' })}
          />
          Large tiles
        </label>
        <p role="status">{isPending && `Opening the ${chosen}s…`}</p>
      </div>
    </>
  )
}
