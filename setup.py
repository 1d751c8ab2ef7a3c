"""Build synthnb from settings.ini, the one place for metadata and requirements."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

here = Path(__file__).parent
parser = ConfigParser()
parser.read(here / "settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]
suffix = "_requirements"

setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=(here / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    keywords=settings["keywords"].split(),
    license=settings["license"],
    python_requires=f">={settings['min_python']}",
    packages=find_packages(include=["synthnb", "synthnb.*"]),
    py_modules=["_synthnb_command"],
    package_data={"synthnb": ["py.typed"], "synthnb.data": ["files/*"]},
    install_requires=settings["requirements"].split(),
    extras_require={key.removesuffix(suffix): settings[key].split() for key in settings if key.endswith(suffix)},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)
