/* Strings and streams: flags, return codes, and what a failure leaves behind. */
#include <assert.h>
#include <string.h>
#include "acb.h"

static int is(char * text, const char * expected)
{
    int same = strcmp(text, expected) == 0;
    flint_free(text);
    return same;
}

static void check_strings(arb_t x)
{
    assert(arb_set_str(x, "3.14159265358979 +/- 0.01", 64) == 0);
    assert(is(arb_get_str(x, 5, 0), "[3.1 +/- 0.0516]"));
    assert(is(arb_get_str(x, 5, ARB_STR_MORE), "[3.1416 +/- 0.0101]"));
    assert(is(arb_get_str(x, 12, ARB_STR_MORE | ARB_STR_NO_RADIUS | 2 * ARB_STR_CONDENSE), "3.14{...7 digits...}59"));
    assert(is(arf_get_str(arb_midref(x), -1), "3e+0"));
    assert(arb_set_str(x, "1\xff", 64) != 0 && is(arb_dump_str(x), "0 -3 0 -1"));

    assert(arb_load_str(x, "3 -1 1 -4") == 0 && arb_load_str(x, "5 0 0 -3") != 0);
    assert(mag_load_str(arb_radref(x), "-1 0") != 0 && arf_load_str(arb_midref(x), "1") != 0);
    assert(is(arb_dump_str(x), "3 -1 1 -4"));

    char digits[] = "9996";
    flint_bitcnt_t shift;
    fmpz_t error = { 0 };
    _arb_digits_round_inplace(digits, &shift, error, 3, ARF_RND_NEAR);
    assert(strcmp(digits, "100") == 0 && shift == 2 && *error == -4);
}

static void check_streams(acb_t z)
{
    arb_ptr x = acb_realref(z), y = acb_imagref(z);
    char line[200];
    FILE * file = tmpfile();
    assert(arb_dump_file(file, x) == 0);
    fputs("\r\n", file);
    assert(mag_dump_file(file, arb_radref(x)) == 0);
    fputs(" ", file);
    arb_set_si(y, -2);
    acb_fprintn(file, z, 3, 0), acb_fprint(file, z);
    fputs("\n1 0 1", file);

    rewind(file);
    assert(arb_load_file(y, file) == 0 && arb_equal(x, y));
    assert(mag_load_file(arb_radref(y), file) == 0 && arb_equal(x, y));
    assert(fgets(line, sizeof line, file));
    assert(strcmp(line, " [1.5 +/- 0.0626] - 2.00*I((3 * 2^-1) +/- (536870912 * 2^-33), (-1 * 2^1) +/- (0))\n") == 0);
    assert(arb_load_file(y, file) != 0 && arb_load_file(y, file) != 0 && arb_equal(x, y));
    fclose(file);

    file = fopen("/dev/null", "r");
    assert(arb_dump_file(file, x) != 0);
    fclose(file);
}

int main(void)
{
    acb_t z;
    acb_init(z);
    check_strings(acb_realref(z));
    check_streams(z);
    acb_clear(z);
    flint_cleanup_master();
    return 0;
}
