# make            the C library in build/lib (QUICK=1: an incremental build, with checks on)
# make run        builds and runs PROGRAM, a C or C++ program written for Arb, with ARGS
# make test       the Rust tests on each CPU path, then the C tests
# make test-c     the C programs in the folders or files TESTS
# make lint       rustfmt, clippy, and a check that include/ is current
# make headers    rewrites include/ from capi/
# make bench      the benchmarks against MPFR; bench-solve: a large system, against Arb

PROGRAM ?= examples/cancellation.c
TESTS ?= tests-c
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
PROFILE := $(if $(QUICK),quick,release)
ARCHIVE := $(CARGO_TARGET_DIR)/$(PROFILE)/libarb.a
LIB := build/lib
SYSTEM_LIBS := -lflint -lmpfr -lgmp -lm -lpthread -ldl
export CC

.PHONY: all library run test test-rust test-c lint headers bench bench-solve packages clean
.NOTPARALLEL:

all: library

library:
	@scripts/dependencies check
	$(CARGO) build --locked --profile $(PROFILE) -p ballast-capi
	@mkdir -p $(LIB)
	@cmp -s $(ARCHIVE) $(LIB)/libarb.a || cp $(ARCHIVE) $(LIB)/libarb.a
	@$(MAKE) --no-print-directory -s $(LIB)/libflint-arb.so.2 $(LIB)/libarb.so.2

# Debian's name and upstream's are two files, since each has its own soname.
$(LIB)/%.so.2: $(LIB)/libarb.a capi/exports.map
	$(CC) -shared $(LDFLAGS) -o $@ -Wl,-soname,$(@F) -Wl,--version-script,capi/exports.map \
	    -Wl,-Bsymbolic-functions -Wl,--gc-sections -Wl,--strip-debug -Wl,-z,defs \
	    -Wl,--whole-archive $< -Wl,--no-whole-archive $(SYSTEM_LIBS)
	ln -sf $(@F) $(LIB)/$*.so

packages:
	@scripts/dependencies install

run: packages library
	$(if $(filter %.c,$(PROGRAM)),$(CC),$(CXX)) -O2 $(CFLAGS) -Iinclude "$(PROGRAM)" -o build/program \
	    $(LDFLAGS) -L$(LIB) -Wl,-rpath,"$(CURDIR)/$(LIB)" -lflint-arb $(SYSTEM_LIBS)
	@LD_LIBRARY_PATH="$(CURDIR)/$(LIB)$${LD_LIBRARY_PATH:+:$$LD_LIBRARY_PATH}" build/program $(ARGS)

test:
	@scripts/dependencies install libmpc-dev
	@$(MAKE) --no-print-directory test-rust test-c

# A path that the processor lacks would only repeat the one below it.
test-rust:
	$(CARGO) test --locked -p ballast-arb
	set -e; for path in $$(scripts/lower-cpu-paths); do BALLAST_CPU=$$path $(CARGO) test --locked -p ballast-arb --lib -q; done

test-c: library
	@scripts/run-c-tests $(TESTS)

lint:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps -p ballast-arb
	rm -rf build/headers
	$(CARGO) run --locked -q -p ballast-headers -- build/headers
	@diff -ru include build/headers || { echo "include/ is out of date: run make headers"; exit 1; }

headers:
	$(CARGO) run --locked -q -p ballast-headers

bench:
	$(CARGO) bench --locked -p ballast-arb

bench-solve: library
	$(CC) -O2 $(CFLAGS) -Iinclude benches/solve.c -o build/solve -L$(LIB) -lflint-arb $(SYSTEM_LIBS)
	@printf 'Ballast: '; LD_LIBRARY_PATH="$(CURDIR)/$(LIB)" build/solve
	@printf 'Arb:     '; build/solve || echo "install libflint-arb2 for the comparison"

clean:
	rm -rf build $(CARGO_TARGET_DIR)
