import fc from 'fast-check'
import { expect, test } from 'vitest'
import { searchIn } from '../../../src/filter/model/features.js'

test('the search finds what a scan finds', () => {
  const id = fc.integer({ min: 0, max: 2 ** 32 - 1 })
  const property = fc.property(fc.uniqueArray(id, { size: 'medium' }), fc.array(id), (present, others) => {
    const ids = new Uint32Array(present).sort()
    const sought = [...present, ...others]
    expect(sought.map(searchIn(ids))).toEqual(sought.map((value) => ids.indexOf(value)))
  })
  fc.assert(property, { seed: 1 })
})
