"""`clru serve`: the Mark 1 in a browser."""

import click

USUAL_PORT = 1951


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=USUAL_PORT,
    show_default=True,
    metavar="N",
    help="The port to listen on, or 0 for any that is free.",
)
@click.option("--no-browser", is_flag=True, help="Only print the page's address.")
def command(port: int, no_browser: bool) -> None:
    """Open a page on which to watch the machine translate, and ask it why.

    The server listens on this computer alone, and runs until Ctrl-C.
    """
    import threading
    import webbrowser

    from programs.web.server import address_of, listen, serve

    with listen(port) as listener:
        address = address_of(listener)
        click.echo(address)
        click.echo("The page is at that address. Press Ctrl-C to stop.", err=True)
        if not no_browser:  # a browser in the terminal would hold up the server
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        serve(listener)
