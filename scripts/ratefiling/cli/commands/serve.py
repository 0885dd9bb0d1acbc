import click


@click.command("serve")
@click.argument("names", metavar="[FILING] [BASE]...", nargs=-1)
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="The port. 0, the default, takes a free one.")
@click.option("--no-browser", is_flag=True, help="Print the address, but don't open it.")
def command(names: tuple[str, ...], port: int, no_browser: bool) -> None:
    """Open a workbench for making selections, in the browser.

    FILING is a folder, a workbook or a filing_id. With none, the page offers the project's filings and takes a dropped
    workbook. Name a BASE only where FILING is based on, or blends with, a folder or workbook that is neither in the
    project nor beside it.
    """
    import threading
    import webbrowser

    from ratefiling.workbench.server import serve

    def on_listening(address: str) -> None:
        click.echo(f"The workbench is at {address}\nPress Ctrl+C to stop it. Unsaved changes are kept.")
        if not no_browser:  # A browser in the terminal would hold up the server.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    serve(names, port, on_listening)
