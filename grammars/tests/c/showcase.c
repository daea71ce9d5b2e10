#include <stdio.h>
#include <stdlib.h>
#include "ring.h"

#define RING_MASK(ring) ((ring)->capacity - 1)
#define CHECK(condition) \
  do { if (!(condition)) fail(#condition, __LINE__); } while (0)

/* A queue of bytes. The capacity is a power of two, so that the
   indexes may wrap around freely. */
typedef struct ring {
  uint8_t *bytes;
  size_t head, tail, capacity;
} ring_t;

/**
 * Appends as much as fits.
 * @return the number of bytes taken
 */
size_t ring_write(struct ring *ring, const uint8_t *bytes, size_t count) {
  size_t taken = 0;
  CHECK(ring != NULL);
  while (taken < count && ring->tail - ring->head < ring->capacity) {
    ring->bytes[ring->tail++ & RING_MASK(ring)] = bytes[taken++];
  }
  return taken;
}

#if defined(RING_DEBUG) && RING_DEBUG > 1
static void ring_dump(const ring_t *ring, FILE *out) {
  const double load = 1e2 * (ring->tail - ring->head) / ring->capacity;
  if (ring->capacity > 0x10'000u) goto done;  // Too long to read.
  for (size_t at = ring->head; at != ring->tail; ++at) {
    const int byte = ring->bytes[at & RING_MASK(ring)];
    switch (byte) {
      case '\n': fputs("\\n", out); break;
      default: fputc(byte < ' ' ? '.' : byte, out);
    }
  }
done:
  fprintf(out, "\t%5.1f%% full\n", load);
}
#endif
