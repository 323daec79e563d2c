"""Signs in with Esri's own package in each way, and runs its three tools.

Usage: esri_client.py SERVICE_URL TOKEN. Prints what EsriPythonClientTest asserts.
"""

import datetime
import http.client
import ipaddress
import ssl
import sys
import tempfile
import threading
import urllib.parse
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from arcgis.features import FeatureSet
from arcgis.gis import GIS
from arcgis.network import RouteLayer, analysis
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

LOOPBACK = "127.0.0.1"
SERVICE = urllib.parse.urlsplit(sys.argv[1]).netloc
TOKEN = sys.argv[2]


def stay_on_this_machine(event: str, arguments: tuple[Any, ...]) -> None:
    """The package falls back on Esri's own servers when it finds no helper service."""
    if event == "socket.getaddrinfo" and arguments[0] != LOOPBACK:
        raise PermissionError(f"The client tried to reach {arguments[0]}")


class Proxy(BaseHTTPRequestHandler):
    """Ends TLS in front of the service, since the package signs in over HTTPS only."""

    def relay(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        service = http.client.HTTPConnection(SERVICE)
        service.request(self.command, self.path, body, {**self.headers, "X-Forwarded-Proto": "https"})
        reply = service.getresponse()
        self.send_response_only(reply.status)
        for name, value in reply.getheaders():
            self.send_header(name, value)
        self.send_header("Connection", "close")
        self.end_headers()
        self.wfile.write(reply.read())

    do_GET = do_POST = relay


def start_proxy(pem: Path) -> str:
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, LOOPBACK)])
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number(), now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address(LOOPBACK))]), critical=False)
        .sign(key, hashes.SHA256())
    )
    encoding = serialization.Encoding.PEM
    pem.write_bytes(
        certificate.public_bytes(encoding)
        + key.private_bytes(encoding, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(pem)
    server = ThreadingHTTPServer((LOOPBACK, 0), Proxy)
    server.socket = tls.wrap_socket(server.socket, server_side=True)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"https://{LOOPBACK}:{server.server_port}"


def places(**points: tuple[float, float]) -> FeatureSet:
    return FeatureSet.from_dict(
        {
            "spatialReference": {"wkid": 4326},
            "features": [{"attributes": {"Name": n}, "geometry": {"x": x, "y": y}} for n, (x, y) in points.items()],
        }
    )


def day() -> dict[str, FeatureSet]:
    van = {"Name": "Van", "StartDepotName": "Port", "EndDepotName": "Port"}
    return {
        "orders": places(Casino=(7.4275, 43.7396), Beach=(7.434, 43.7455)),
        "depots": places(Port=(7.4212, 43.734)),
        "routes": FeatureSet.from_dict({"features": [{"attributes": van}]}),
    }


def names(table: FeatureSet, field: str = "Name") -> str:
    return ", ".join(sorted(str(feature.attributes[field]) for feature in table.features))


def run_tools(way: str, gis: GIS) -> None:
    solved = analysis.solve_vehicle_routing_problem(**day(), travel_mode="Driving Time", gis=gis)
    print(f"{way}, solve: {names(solved.out_stops)}")
    edited = analysis.edit_vehicle_routing_problem(**day(), travel_mode="Trucking Time", gis=gis)
    print(f"{way}, edit: {names(edited.out_stops)}")
    delivered = analysis.solve_last_mile_delivery(
        **day(),
        earliest_route_start_date="2027-01-15",
        earliest_route_start_time="08:00:00",
        max_route_total_time=480,
        sequence_gap=5,
        route_shape="True Shape with Measures",
        populate_directions=True,
        gis=gis,
    ).result()
    turns = len(delivered.output_direction_points) > len(delivered.output_direction_lines) > 5
    print(f"{way}, last mile: {names(delivered.output_orders, 'Sequence')}, directions {turns}")


def main(url: str) -> None:
    ways: dict[str, dict[str, Any]] = {
        "key": {"api_key": TOKEN},
        "client": {"client_id": "app", "client_secret": TOKEN},
        "generateToken": {"username": "dispatcher", "password": TOKEN, "use_gen_token": True},
        "password": {"username": "dispatcher", "password": TOKEN},
    }
    for way, credentials in ways.items():
        gis = GIS(url, verify_cert=False, **credentials)
        print(f"{way}: {str(gis).replace(url, 'URL')}")
        run_tools(way, gis)
        wrong = {name: "wrong" if value == TOKEN else value for name, value in credentials.items()}
        try:
            GIS(url, verify_cert=False, **wrong)
        except Exception:  # The package raises a bare Exception for some of the ways.
            print(f"{way}, wrong secret: refused")
    modes = RouteLayer(gis.properties.helperServices.route.url, gis=gis).retrieve_travel_modes()
    print(f"modes: {modes['supportedTravelModes'][0]['name']}")


if __name__ == "__main__":
    sys.addaudithook(stay_on_this_machine)
    with tempfile.TemporaryDirectory() as folder:
        main(start_proxy(Path(folder, "proxy.pem")))
