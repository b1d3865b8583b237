import { useSyncExternalStore } from 'react'

const neverChanges = () => (): void => {}

/** True on the server, and while the browser takes over what that drew. */
export const useIsServed = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  )
