"""`valveflow openapi`: prints the contract."""

import argparse
import sys

from valveflow.api.contract import openapi_yaml
from valveflow.settings import Settings


def add_arguments(command: argparse.ArgumentParser) -> None:
    """Declares no arguments, as the command takes none."""


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    """Prints the contract as YAML."""
    sys.stdout.buffer.write(openapi_yaml().encode())
    return 0
