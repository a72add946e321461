"""`ductility openapi`"""

import click


@click.command()
def openapi() -> None:
    """Print the OpenAPI description of the service."""
    from service.api.spec import as_yaml

    click.echo(as_yaml().encode(), nl=False)
