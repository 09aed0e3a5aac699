using Microsoft.AspNetCore.Http;

namespace ThermalBridge.Desktop.Ui;

/// <summary>Keeps other web sites away from the board. Any of them can make the user's browser call a loopback port.</summary>
internal static class RequestGuard
{
    // Trusted Types make the browser refuse any attempt to turn text into markup.
    private const string ContentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public static Task Check(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        headers.ContentSecurityPolicy = ContentPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (IsOurs(context))
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        context.Response.ContentType = "text/plain";
        return context.Response.WriteAsync($"This page answers only as http://127.0.0.1:{context.Connection.LocalPort}.\n");
    }

    private static bool IsOurs(HttpContext context)
    {
        // A site can point its own name at 127.0.0.1, and is then its own origin. Only the Host header shows that.
        HttpRequest request = context.Request;
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || (request.Host.Port ?? 80) != context.Connection.LocalPort)
        {
            return false;
        }

        // A browser names the origin of all but plain reads.
        bool isPlainRead = HttpMethods.IsGet(request.Method) && !context.WebSockets.IsWebSocketRequest;
        return request.Headers.Origin.Count == 0 ? isPlainRead : request.Headers.Origin == $"http://{request.Host}";
    }
}
