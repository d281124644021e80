import { useVirtualizer } from '@tanstack/react-virtual'
import { useLayoutEffect, useRef, type ComponentProps, type CSSProperties } from 'react'

export type Direction = 'vertical' | 'horizontal'

export interface Windowing {
  /** The size of every item along the list, in pixels. */
  itemSize: number
  /** The index to scroll to when new items arrive. */
  startAt?: number
  onScroll?: (firstVisibleIndex: number) => void
}

interface ListWindow {
  /** The slice of the items to render. */
  start: number
  end: number
  scrollerProps?: ComponentProps<'div'>
  listStyle?: CSSProperties
  itemStyle?: CSSProperties
}

/** A list this short is rendered whole, so that find-in-page and screen readers reach all of it. */
const MAX_UNWINDOWED_ITEMS = 100

const AXES = {
  vertical: { scroll: 'scrollTop', size: 'height', padding: 'paddingTop' },
  horizontal: { scroll: 'scrollLeft', size: 'width', padding: 'paddingLeft' },
} as const

export function useListWindow(
  items: readonly unknown[],
  direction: Direction,
  windowing: Windowing | undefined,
): ListWindow {
  const { itemSize = 0, startAt = 0, onScroll } = windowing ?? {}
  const axis = AXES[direction]
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    enabled: windowing !== undefined,
    count: items.length,
    horizontal: direction === 'horizontal',
    getScrollElement: () => scroller.current,
    estimateSize: () => itemSize,
    overscan: 10,
  })

  // The virtualizer caches sizes until it is told to look again.
  useLayoutEffect(() => virtualizer.measure(), [virtualizer, itemSize])

  useLayoutEffect(() => {
    if (scroller.current) scroller.current[axis.scroll] = startAt * itemSize
  }, [items, axis, startAt, itemSize])

  if (!windowing) return { start: 0, end: items.length }

  const nearView = virtualizer.getVirtualItems()
  const isLong = items.length > MAX_UNWINDOWED_ITEMS
  const start = isLong ? (nearView[0]?.index ?? 0) : 0
  return {
    start,
    end: isLong ? start + nearView.length : items.length,
    scrollerProps: {
      ref: scroller,
      // Rounded, because a row that is mostly hidden is not the one being read.
      onScroll: ({ currentTarget }) =>
        onScroll?.(Math.max(Math.round(currentTarget[axis.scroll] / itemSize), 0)),
    },
    listStyle: { [axis.size]: items.length * itemSize, [axis.padding]: start * itemSize },
    itemStyle: { [axis.size]: itemSize },
  }
}
