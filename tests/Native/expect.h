/* Checks that count their failures and say where they are. */
#include <moistair.h>

#include <stdio.h>
#include <string.h>

static _Atomic int failures;

#define EXPECT(condition) ((condition) ? 0 : (fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition), ++failures))
#define SUCCEEDS(call) EXPECT((call) == MOISTAIR_OK)
#define FAILS(status, words, call) EXPECT((call) == (status) && strstr(moistair_last_error(), words))
#define REFUSES(words, call) FAILS(MOISTAIR_INVALID_ARGUMENT, words, call)
