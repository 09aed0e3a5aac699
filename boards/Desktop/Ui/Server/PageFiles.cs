using System.Reflection;
using Microsoft.AspNetCore.Http;

namespace ThermalBridge.Desktop.Ui;

/// <summary>The files of Ui/Page, which are embedded in the program.</summary>
internal static class PageFiles
{
    private static readonly Assembly Program = typeof(PageFiles).Assembly;

    // A build on Windows names them with backslashes.
    private static readonly Dictionary<string, string> ResourcesByPath =
        Program.GetManifestResourceNames().ToDictionary(name => "/" + name.Replace('\\', '/'));

    public static IResult Find(string path)
    {
        if (!ResourcesByPath.TryGetValue(path == "/" ? "/index.html" : path, out string? resource))
        {
            return Results.NotFound();
        }

        string type = Path.GetExtension(resource) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            _ => "text/plain",
        };
        return Results.Stream(Program.GetManifestResourceStream(resource)!, type + "; charset=utf-8");
    }
}
