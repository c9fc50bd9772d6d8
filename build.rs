//! Names the shared library and, with the feature `header`, generates the C header into `OUT_DIR`.

use std::env;
use std::error::Error;
use std::path::PathBuf;

/// Changes only if a program built against an earlier header would break.
const ABI_VERSION: u32 = 1;

#[cfg(feature = "header")]
fn generate_header() -> Result<(), Box<dyn Error>> {
    const COMMITTED: &str = "include/degseq.h";
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-env-changed=DEGSEQ_UPDATE_HEADER");
    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    let mut macros = String::new();
    for part in ["MAJOR", "MINOR", "PATCH"] {
        let number = env::var(format!("CARGO_PKG_VERSION_{part}"))?;
        macros += &format!("\n#define DEGSEQ_VERSION_{part} {number}");
    }
    config.after_includes = Some(format!("{macros}\n#define DEGSEQ_ABI_VERSION {ABI_VERSION}"));
    let header =
        cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate()?;
    header.write_to_file(PathBuf::from(env::var("OUT_DIR")?).join("degseq.h"));
    if env::var_os("DEGSEQ_UPDATE_HEADER").is_some() {
        println!("cargo::rerun-if-changed={COMMITTED}");
        header.write_to_file(COMMITTED);
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    generate_header()?;

    println!("cargo::rustc-env=DEGSEQ_ABI_VERSION={ABI_VERSION}");
    match env::var("CARGO_CFG_TARGET_OS")?.as_str() {
        // The linker would give the library's debug file the same name as the command's.
        "windows" if env::var("CARGO_CFG_TARGET_ENV")? == "msvc" => {
            let file = PathBuf::from(env::var("OUT_DIR")?).join("../../../libdegseq.pdb");
            println!("cargo::rustc-cdylib-link-arg=/PDB:{}", file.display());
        }
        "windows" => {}
        "macos" => println!(
            "cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libdegseq.{ABI_VERSION}.dylib"
        ),
        _ => println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libdegseq.so.{ABI_VERSION}"),
    }
    Ok(())
}
