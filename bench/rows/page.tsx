import { memo, type ReactElement } from 'react'
import type { RowsSubject } from './subject.ts'

const GROUP_SIZE = 100
/** A prime, so that the updates visit every row, out of order. */
export const STRIDE = 7919

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index)

/** Lets React finish any render that the effects of a commit asked for. */
export async function idle(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve))
}

export function createPage(
  { useItem, provide }: Pick<RowsSubject, 'useItem' | 'provide'>,
  size: number,
): ReactElement {
  const Row = memo(function Row({ id }: { id: number }) {
    return <li>{useItem(id)?.count}</li>
  })
  const Group = memo(function Group({ first }: { first: number }) {
    return (
      <ul>
        {range(GROUP_SIZE).map((offset) => (
          <Row key={offset} id={first + offset} />
        ))}
      </ul>
    )
  })
  const page = (
    <div>
      {range(size / GROUP_SIZE).map((group) => (
        <Group key={group} first={group * GROUP_SIZE} />
      ))}
    </div>
  )
  return provide?.(page) ?? page
}
