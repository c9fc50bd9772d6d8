# Not a constant: it is found when the package loads, not when it is precompiled.
libdegseq::String = ""

function __init__()
    abi = DEGSEQ_ABI_VERSION
    installed = Sys.isapple() ? "libdegseq.$abi.dylib" : "libdegseq.so.$abi"
    global libdegseq = get(ENV, "DEGSEQ_LIBRARY", Sys.iswindows() ? "degseq.dll" : installed)
    try
        Libdl.dlopen(libdegseq)
    catch failure
        cause = sprint(showerror, failure)
        error("cannot load $libdegseq: install degseq, or set DEGSEQ_LIBRARY to its path\n$cause")
    end
    found = degseq_abi_version()
    found == abi || error("$libdegseq has ABI version $found, and this package needs $abi")
    return nothing
end

"The version of the library that is running."
library_version() = VersionNumber(unsafe_string(degseq_version()))
