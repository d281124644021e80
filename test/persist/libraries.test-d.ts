import * as devalue from 'devalue'
import type { Store } from 'everycase'
import { persist, type PersistHandle } from 'everycase/persist'
import superjson from 'superjson'
import * as v from 'valibot'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

declare const store: Store<{ count: number }, { type: 'add' }>

it('takes real schemas and serializers with no cast', () => {
  const handles = [
    persist(store, { key: 'a', validate: z.object({ count: z.number() }), serializer: devalue }),
    persist(store, { key: 'b', validate: v.object({ count: v.number() }), serializer: superjson }),
  ]
  expectTypeOf(handles).toEqualTypeOf<PersistHandle[]>()
})
