"""Uses the library as SageMath does beyond its doctests: interrupted, aborted, and from Cython.

Run from the project's root after `make`:   build/bin/ballast-run sage -python tests/conformance/sage_clients.py
"""

import ctypes
import os
import random
import subprocess
import sys
import threading
from pathlib import Path
from tempfile import TemporaryDirectory

from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage.all import CBF, RBF, ComplexBallField, RealBallField, RealField

MODULE = """
from cysignals.signals cimport sig_off, sig_on
from sage.libs.arb.acb cimport *
from sage.libs.arb.acb_calc cimport *
from sage.libs.arb.acb_elliptic cimport *
from sage.libs.arb.acb_hypgeom cimport *
from sage.libs.arb.acb_mat cimport *
from sage.libs.arb.acb_modular cimport *
from sage.libs.arb.acb_poly cimport *
from sage.libs.arb.arb cimport *
from sage.libs.arb.arb_fmpz_poly cimport *
from sage.libs.arb.arb_hypgeom cimport *
from sage.libs.arb.arf cimport *
from sage.libs.arb.bernoulli cimport *
from sage.libs.arb.mag cimport *
from sage.libs.arb.types cimport *
from sage.libs.flint.fmpz cimport fmpz_t, fmpz_init
from sage.rings.complex_arb cimport ComplexBall

cdef extern from "ballast.h":
    const char *ballast_version()

def version():
    return ballast_version()

def erf(ComplexBall z):
    cdef ComplexBall y = z._new()
    acb_hypgeom_erf(y.value, z.value, 53)
    return y

def zeroth_airy_zero():
    cdef arb_t x
    cdef fmpz_t n
    arb_init(x)
    fmpz_init(n)
    sig_on()
    arb_hypgeom_airy_zero(x, NULL, NULL, NULL, n, 53)
    sig_off()
"""
SETUP = """
import sys
from Cython.Build import cythonize
from sage.env import cython_aliases, sage_include_directories
from setuptools import Extension, setup

folders = ["{root}/include", *sage_include_directories()]
module = Extension("client", ["client.pyx"], include_dirs=folders, library_dirs=["{root}/build/lib"],
                   extra_compile_args=["-O0", "-Werror=implicit-function-declaration"])
aliases = dict(cython_aliases(optional_modules=()), ARB_LIBRARY="flint-arb")
setup(ext_modules=cythonize([module], aliases=aliases, include_path=sys.path, language_level=3))
"""


def assert_usable():
    """Cached constants and tables still give right and accurate balls."""
    for bits in (53, 3000, 20000):
        balls, floats = RealBallField(bits), RealField(bits + 40)
        pairs = [(balls.pi(), floats.pi()), (balls.euler_constant(), floats.euler_constant())]
        pairs += [(balls(3).log(), floats(3).log()), (balls(3).exp(), floats(3).exp())]
        if bits <= 3000:
            pairs += [(balls(0.375).gamma(), floats(0.375).gamma()), (balls(2.5).zeta(), floats(2.5).zeta())]
        for ball, value in pairs:
            assert ball.overlaps(RealBallField(bits + 40)(value)) and ball.accuracy() > bits - 8


def interrupt(job, seconds):
    try:
        alarm(seconds)
        job()
        cancel_alarm()
    except AlarmInterrupt:
        return
    raise AssertionError("the job ended before the alarm")


def test_interruptions():
    huge, large = RealBallField(40_000_000), ComplexBallField(400_000)
    # Not `huge.pi`: SageMath 9.5 crashes some time after that is interrupted, on Arb too.
    jobs = [huge(3).arctan, huge(3).log, huge(3).sin, large(0.3, 2).gamma, large(0.5, 14).zeta]
    rng = random.Random(1)
    for job in jobs * 2:
        interrupt(job, rng.uniform(0.02, 0.25))
    assert_usable()


def test_interruptions_while_allocating():
    """Sums of long polynomials spend much of their time in `malloc`, which takes a lock beside a second thread."""
    threading.Thread(target=threading.Event().wait, daemon=True).start()
    balls, rng = ComplexBallField(9000), random.Random(2)
    f = balls["x"]([balls(1, 2) / 3] * 2000)

    def add_forever():
        while True:
            f + f

    for _ in range(300):
        interrupt(add_forever, rng.uniform(0.001, 0.004))
    assert all(c.overlaps(balls(2, 4) / 3) and c.accuracy() > 8990 for c in f + f)
    assert_usable()


def test_cython_module_and_abort():
    with TemporaryDirectory() as folder:
        Path(folder, "client.pyx").write_text(MODULE)
        Path(folder, "setup.py").write_text(SETUP.format(root=os.getcwd()))
        subprocess.run([sys.executable, "setup.py", "-q", "build_ext", "--inplace"], cwd=folder, check=True)
        sys.path.insert(0, folder)
        import client

    assert client.version() and client.erf(CBF(1, 2)).identical(CBF(1, 2).erf())
    for _ in range(3):
        try:
            client.zeroth_airy_zero()
        except RuntimeError:
            continue
        raise AssertionError("an invalid index was accepted")
    assert_usable()


if __name__ == "__main__":
    assert RBF(2).sqrt() and hasattr(ctypes.CDLL("libflint-arb.so.2"), "ballast_version"), "Sage loaded Arb"
    test_interruptions()
    test_interruptions_while_allocating()
    test_cython_module_and_abort()
    print("SageMath survives interruptions and aborts, and a Cython module builds")
