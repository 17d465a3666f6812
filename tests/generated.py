"""Rewrites the generated files: `./run update`."""

import gzip
import json

from tests.docs import verification
from tests.processes import ROOT
from tests.released import contract, corpus
from tests.support import Api
from valveflow.api.contract import openapi, openapi_yaml

if contract.STORED.exists() and (broken := list(contract.breaks(contract.released(), openapi()))):
    raise SystemExit("This would break callers of the released contract:\n" + "\n".join(broken))
api = Api()
(ROOT / "openapi.yaml").write_text(openapi_yaml(), "utf-8")
contract.STORED.write_bytes(gzip.compress(json.dumps(openapi()).encode(), mtime=0))
corpus.STORED.write_text(corpus.written(api), "utf-8")
verification.PAGE.write_text(verification.page(api), "utf-8")
