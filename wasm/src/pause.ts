/** In milliseconds: how long the user must have stopped typing before the searches begin. */
export const pause = 120;
