"""The Python end of driver.mjs. A request names a file, and the answer is pgen's exception, or null."""

import json
import sys
import urllib.parse
import warnings

warnings.simplefilter("ignore")
from lib2to3.pgen2 import pgen

print("ready", flush=True)
for request in sys.stdin:
    refusal = None
    try:
        pgen.generate_grammar(urllib.parse.unquote(request.rstrip("\n")))
    except Exception as error:
        refusal = {"type": type(error).__name__, "message": str(error)}
    print(json.dumps(refusal), flush=True)
