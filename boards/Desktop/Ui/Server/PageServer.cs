using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using ThermalBridge.Desktop.Thermal;

namespace ThermalBridge.Desktop.Ui;

/// <summary>The web server of the set-up page.</summary>
internal static class PageServer
{
    /// <summary>Port 0 is any free one.</summary>
    public static WebApplication Build(int httpPort, PageHub hub, ConsoleLink link)
    {
        // The empty builder reads no environment and no appsettings.json, so nothing can move the server off loopback.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, httpPort);
            kestrel.Limits.MaxRequestBodySize = IncomingImage.LargestBytes;
        });
        builder.Services.AddRoutingCore();

        WebApplication app = builder.Build();
        app.UseWebSockets();
        app.Use(RequestGuard.Check);
        app.MapGet("/link", context => ServeLinkAsync(context, hub, link, app.Lifetime.ApplicationStopping));
        app.MapPost("/render", RenderAsync);
        app.MapGet("/{**path}", SendFileAsync);
        return app;
    }

    private static async Task ServeLinkAsync(HttpContext context, PageHub hub, ConsoleLink link, CancellationToken stop)
    {
        if (!context.WebSockets.IsWebSocketRequest)
        {
            context.Response.StatusCode = StatusCodes.Status400BadRequest;
            return;
        }

        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        await hub.ServeAsync(new PageSocket(socket), link, stop);
    }

    private static Task SendFileAsync(HttpContext context) => PageFiles.Find(context.Request.Path).ExecuteAsync(context);

    /// <summary>Turns the still in the request into what "thermalbridge render" would write.</summary>
    private static async Task RenderAsync(HttpContext context)
    {
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        IResult result;
        try
        {
            ThermalStill still = ThermalTiffReader.Read(body.ToArray());
            IQueryCollection query = context.Request.Query;
            var span = new TemperatureSpan(Celsius(query["low"]), Celsius(query["high"]));
            result = query["format"] == "csv"
                ? Results.Bytes(StillCsv.Encode(still), "text/csv")
                : Results.Bytes(StillPng.Encode(still, Palette.Named(query["palette"].ToString()), span), "image/png");
        }
        catch (Exception exception) when (exception is InvalidDataException or UsageException)
        {
            result = Results.Text(exception.Message, statusCode: StatusCodes.Status400BadRequest);
        }

        await result.ExecuteAsync(context);
    }

    private static double Celsius(string? text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double celsius) && TemperatureSpan.IsTemperature(celsius)
            ? celsius
            : throw new InvalidDataException("its scale does not end in temperatures");
}
