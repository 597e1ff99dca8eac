//! Imports any bytes as the content of an ODS workbook.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| keelwatch::fuzzing::ods(bytes));
