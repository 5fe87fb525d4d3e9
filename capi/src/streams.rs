//! C strings and streams.

use std::{
    borrow::Cow,
    ffi::{CStr, c_char, c_int},
    fmt::Display,
};

use ballast::Style;
use libc::FILE;

/// C's standard output, whose buffer the caller's own `printf` shares.
pub fn stdout() -> *mut FILE {
    unsafe extern "C" {
        #[cfg_attr(target_os = "macos", link_name = "__stdoutp")]
        static mut stdout: *mut FILE;
    }
    // SAFETY: the C library initialises it before any code runs.
    unsafe { stdout }
}

/// Writes text. Returns nonzero on failure.
pub unsafe fn put(file: *mut FILE, text: impl Display) -> c_int {
    let text = text.to_string();
    c_int::from(libc::fwrite(text.as_ptr().cast(), 1, text.len(), file) != text.len())
}

/// Writes text, and leaves any failure in the stream's error flag.
pub unsafe fn print(file: *mut FILE, text: impl Display) {
    put(file, text);
}

/// A copy of the text that the caller frees with `flint_free`.
pub unsafe fn new_string(text: &str) -> *mut c_char {
    let copy = flint_sys::flint::flint_calloc((text.len() + 1) as _, 1).cast::<u8>();
    copy.copy_from_nonoverlapping(text.as_ptr(), text.len());
    copy.cast()
}

/// A C string; bytes that are not UTF-8 become a character that no parser takes.
pub unsafe fn text<'a>(string: *const c_char) -> Cow<'a, str> {
    CStr::from_ptr(string).to_string_lossy()
}

/// The next `count` words, or as many as there are. The space after the last stays unread.
pub unsafe fn read_words(file: *mut FILE, count: usize) -> String {
    let (mut bytes, mut words) = (Vec::<u8>::new(), 0);
    while let Ok(byte) = u8::try_from(libc::fgetc(file)) {
        if byte.is_ascii_whitespace() && bytes.last().is_some_and(|last| !last.is_ascii_whitespace()) {
            words += 1;
            if words == count {
                libc::ungetc(byte.into(), file);
                break;
            }
        }
        bytes.push(byte);
    }
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Stores a value that was read, or leaves `*z` as it is and returns nonzero.
pub unsafe fn store_read<T>(z: *mut T, value: ballast::Result<T>) -> c_int {
    c_int::from(value.map(|value| *z = value).is_err())
}

/// A count of digits; none if it is negative.
pub fn count(digits: i64) -> usize {
    digits.max(0) as usize
}

/// The style that the `ARB_STR_*` flags name.
pub fn style(digits: i64, flags: u64) -> Style {
    let style = Style::digits(count(digits)).condensed(flags as usize / 16);
    let style = if flags & 1 == 0 { style } else { style.with_uncertain_digits() };
    if flags & 2 == 0 { style } else { style.without_radius() }
}
