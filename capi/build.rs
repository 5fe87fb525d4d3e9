//! Compiles the thread-local C variables, which stable Rust cannot export.

fn main() {
    println!("cargo::rerun-if-changed=src/thread_locals.c");
    cc::Build::new()
        .file("src/thread_locals.c")
        .warnings(true)
        .extra_warnings(true)
        .warnings_into_errors(true)
        .compile("thread_locals");
}
