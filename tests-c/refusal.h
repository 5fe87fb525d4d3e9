/* REFUSED(call) checks that a call ends in flint_abort, which it leaves by longjmp as SageMath does.
   The program must first call flint_set_abort(refuse). */
#include <setjmp.h>
#include <stdlib.h>

static jmp_buf refusal;

static FLINT_NORETURN void refuse(void)
{
    longjmp(refusal, 1);
}

#define REFUSED(call) do { if (!setjmp(refusal)) { call; abort(); } } while (0)
