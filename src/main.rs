fn main() -> std::process::ExitCode {
    keelwatch::run()
}
