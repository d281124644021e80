import type { ReactElement } from 'react'
import { Combobox } from '../components/Combobox.tsx'
import type { Colour } from '../contract.ts'
import type { Progress, State } from '../state.ts'
import { Colours } from '../store.ts'
import { Swatch } from './Swatch.tsx'

/** The store owns the selection. The Combobox keeps its own text, and only reports it. */
export function ColourFinder(): ReactElement {
  const suggestions = Colours.useSelector((state) => state.suggestions)
  const suggesting = Colours.useSelector((state) => state.suggesting)
  const selected = Colours.useSelector(selectPicked)
  const dispatch = Colours.useDispatch()

  return (
    <Combobox
      label="Find a colour"
      items={suggestions}
      getLabel={(colour) => colour.name}
      // The server has done the matching.
      matches={() => true}
      renderIcon={(colour) => <Swatch hex={colour.hex} />}
      emptyText={describeEmptyList(suggesting)}
      onInputValueChange={(text) => dispatch({ type: 'suggest', text })}
      selected={selected}
      defaultSelected={null}
      onSelectedChange={(colour) => dispatch({ type: 'pick', colour })}
    />
  )
}

/** A pick counts only while the results still show it. */
function selectPicked({ picked, query }: State): Colour | null {
  return picked?.hex === query.search ? picked : null
}

function describeEmptyList(suggesting: Progress): string {
  if (suggesting.status === 'pending') return 'Looking…'
  if (suggesting.status === 'failed') return `No suggestions. ${suggesting.message}`
  return 'Type part of a known name.'
}
