"""Builds the package from a checkout: the native libraries, the generated modules, and the extension that joins them."""
import os
import platform
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parents[2]
INSTRUCTION_SETS = ("x86-64-v3", "x86-64-v4")
OLDEST_GLIBC = 28  # The minor version of the oldest that is tested.


def manylinux_tag(package: Path) -> str:
    """The libraries need nothing but glibc, so the tag follows from the latest version of it that they name."""
    needed = (int(minor) for library in package.glob("*.so") for minor in re.findall(rb"\0GLIBC_2\.(\d+)", library.read_bytes()))
    return f"manylinux_2_{max(OLDEST_GLIBC, *needed)}_x86_64"


class BuildFromCSharp(build_ext):
    def run(self) -> None:
        if (platform.system(), platform.machine()) != ("Linux", "x86_64"):
            raise SystemExit("The moistair package builds on x86-64 Linux only.")
        if self.inplace:
            raise SystemExit("Much of moistair is generated, so it has no editable install. Install it without -e.")
        if not shutil.which("dotnet"):
            raise SystemExit("Building moistair takes the .NET 10 SDK, and dotnet is not on the PATH. A wheel installs without it.")

        package, headers = Path(self.build_lib, "moistair").resolve(), Path(self.build_temp).resolve()
        for instruction_set in INSTRUCTION_SETS:
            built = ROOT / f"artifacts/native-{instruction_set}"
            subprocess.run([ROOT / "src/MoistAir.Native/build", "--instruction-set", instruction_set, "--output", built], check=True)
            shutil.copyfile(built / "libmoistair.so", package / f"libmoistair-{instruction_set}.so")

        shutil.copyfile(ROOT / "LICENSE", package / "LICENSE")
        generator = ["dotnet", "run", "--project", "src/MoistAir.Native.Generator", "--configuration", "Release", "-p:RunAnalyzers=false"]
        subprocess.run([*generator, "--", "--python", str(package), str(headers)], cwd=ROOT, check=True)
        self.include_dirs += [str(headers), str(built)]
        if sysroot := os.environ.get("MOISTAIR_SYSROOT"):
            self.use_glibc_of(Path(sysroot))
        super().run()
        if wheel := self.distribution.command_obj.get("bdist_wheel"):
            vars(wheel).update(plat_name=manylinux_tag(package), plat_name_supplied=True)

    def use_glibc_of(self, sysroot: Path) -> None:
        """The system's headers come last, because Debian keeps part of Python's among them."""
        for extension in self.extensions:
            extension.extra_compile_args += [f"--sysroot={sysroot}", "-idirafter", "/usr/include"]
            extension.extra_link_args += [f"-B{sysroot}/usr/lib64", f"-Wl,--sysroot={sysroot}"]
            extension.library_dirs.insert(0, f"{sysroot}/usr/lib64")


# A module that an earlier build left behind must not get into the wheel.
BUILD = ROOT / "artifacts/python"
shutil.rmtree(BUILD, ignore_errors=True)

setup(
    version=ElementTree.parse(ROOT / "src/MoistAir.Kernels/MoistAir.Kernels.csproj").findtext(".//Version"),
    license="MIT",  # Old and new setuptools share no way to say this in pyproject.toml.
    ext_modules=[Extension("moistair._native", ["native.c"], libraries=["dl"], extra_compile_args=["-Wextra"], py_limited_api=True)],
    cmdclass={"build_ext": BuildFromCSharp},
    options={"build": {"build_base": str(BUILD)}, "bdist_wheel": {"py_limited_api": "cp311"}},
)
