"""Owns the desktop screensaver's name on the session bus, and prints how many programs hold the screen on."""
import itertools

from gi.repository import Gio, GLib

NAME = 'org.freedesktop.ScreenSaver'
INTERFACE = Gio.DBusNodeInfo.new_for_xml(f"""
<node><interface name="{NAME}">
  <method name="Inhibit"><arg type="s"/><arg type="s"/><arg type="u" direction="out"/></method>
  <method name="UnInhibit"><arg type="u"/></method>
</interface></node>""").interfaces[0]

cookies = itertools.count(1)
holds = {}


def report(*_):
    print('holds:', '|'.join(holds.values()), flush=True)


def called(_bus, _sender, _path, _interface, method, arguments, call):
    if method == 'Inhibit':
        cookie = next(cookies)
        holds[cookie] = arguments[1]
        call.return_value(GLib.Variant('(u)', (cookie,)))
    else:
        holds.pop(arguments[0], None)
        call.return_value(None)
    report()


def connected(bus, _name):
    for path in ('/ScreenSaver', '/org/freedesktop/ScreenSaver'):
        bus.register_object(path, INTERFACE, called)


Gio.bus_own_name(Gio.BusType.SESSION, NAME, Gio.BusNameOwnerFlags.NONE, connected, report)
GLib.MainLoop().run()
