/// A fleet's records are many small strings, and the system's allocator is slow with them across threads.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    keelwatch::run()
}
