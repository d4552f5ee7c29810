"""The server behind python.test.ts. Its one argument is the port."""
import sys
from xmlrpc.client import Fault
from xmlrpc.server import SimpleXMLRPCServer


def refuse():
    raise Fault(42, "Nö <way>")


server = SimpleXMLRPCServer(("127.0.0.1", int(sys.argv[1])), logRequests=False, allow_none=True, use_builtin_types=True)
server.register_function(lambda *values: values, "echo")
server.register_function(lambda *values: [repr(value) for value in values], "repr")
server.register_function(refuse)
server.register_introspection_functions()
server.register_multicall_functions()
server.serve_forever()
