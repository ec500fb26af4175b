"""The llama.cpp end of driver.mjs, whose argument is the path of libllama.

A request names a file, and the answer says whether llama.cpp takes it. Its parser needs no model, and prints its
reasons to stderr.
"""

import ctypes
import json
import pathlib
import sys
import urllib.parse

llama = ctypes.CDLL(sys.argv[1])
llama.llama_sampler_init_grammar.argtypes = [ctypes.c_void_p, ctypes.c_char_p, ctypes.c_char_p]
llama.llama_sampler_init_grammar.restype = ctypes.c_void_p
llama.llama_sampler_free.argtypes = [ctypes.c_void_p]
llama.llama_sampler_free.restype = None

print("ready", flush=True)
for request in sys.stdin:
    grammar = pathlib.Path(urllib.parse.unquote(request.rstrip("\n"))).read_bytes()
    # To the sampler an empty text means "no grammar", and is not parsed.
    sampler = llama.llama_sampler_init_grammar(None, grammar or b"\n", b"root")
    if sampler:
        llama.llama_sampler_free(sampler)
    print(json.dumps(bool(sampler)), flush=True)
