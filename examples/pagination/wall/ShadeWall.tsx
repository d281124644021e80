import { Suspense, type ReactElement } from 'react'
import { Wall } from './store.ts'
import { Tiles } from './Tiles.tsx'
import { WallControls } from './WallControls.tsx'

export function ShadeWall(): ReactElement {
  return (
    <Wall.Provider>
      <section className="card wall" aria-labelledby="wall-heading">
        <h2 id="wall-heading">Shade wall</h2>
        <p>
          Each wall takes a second to load, on purpose. In a transition the old one stays meanwhile,
          and you can still resize its tiles.
        </p>
        <WallControls />
        <div className="wall-body">
          <Suspense fallback={<p>Waiting for the shades…</p>}>
            <Tiles />
          </Suspense>
        </div>
      </section>
    </Wall.Provider>
  )
}
