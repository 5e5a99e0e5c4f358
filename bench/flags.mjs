import { InvalidArgumentError } from 'commander'

export function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Write a whole number.')
  return Number(text)
}
