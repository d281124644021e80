import { useStore } from 'everycase/react'
import type { ReactElement } from 'react'
import type { Visibility } from '../reducer.ts'
import { linkTo, visibilities } from '../route.ts'
import { store } from '../store.ts'

const labels: Record<Visibility, string> = { all: 'All', active: 'Active', completed: 'Completed' }

export function Footer(): ReactElement {
  const { left, hasCompleted, current } = useStore(store, (state) => ({
    left: state.todos.filter((todo) => !todo.completed).length,
    hasCompleted: state.todos.some((todo) => todo.completed),
    current: state.visibility,
  }))

  return (
    <footer className="footer">
      <span className="todo-count" role="status">
        <strong>{left}</strong> {left === 1 ? 'item' : 'items'} left
      </span>
      <ul className="filters">
        {visibilities.map((visibility) => (
          <li key={visibility}>
            <a
              href={linkTo(visibility)}
              className={visibility === current ? 'selected' : undefined}
              aria-current={visibility === current ? 'page' : undefined}
            >
              {labels[visibility]}
            </a>
          </li>
        ))}
      </ul>
      {hasCompleted && (
        <button
          className="clear-completed"
          onClick={() => store.dispatch({ type: 'clear_completed' })}
        >
          Clear completed
        </button>
      )}
    </footer>
  )
}
