//! The flag that stands for an option of the library.

pub fn flag(name: &str, value: Option<&str>) -> String {
    let long = name.replace('_', "-");
    match (name, value) {
        ("connected", Some("false") | None) => "--allow-disconnected".into(),
        ("connected", Some(_)) => "no --allow-disconnected".into(),
        ("output_format", _) => flag("format", value),
        ("edge_types", _) => flag("type_column", value),
        ("k", None) => "-k".into(),
        ("k", Some(k)) => format!("-k {k}"),
        (_, None | Some("true")) => format!("--{long}"),
        (_, Some("false")) => format!("--no-{long}"),
        (_, Some(value)) => format!("--{long} {value}"),
    }
}
