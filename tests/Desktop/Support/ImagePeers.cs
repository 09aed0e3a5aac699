using System.Text.RegularExpressions;

namespace ThermalBridge.Tests;

/// <summary>Independent readers of our images. A test that needs one is skipped if it is not installed.</summary>
internal static class ImagePeers
{
    /// <summary>Each tag that exiftool finds or works out, by name, with numbers as numbers.</summary>
    public static Dictionary<string, string> ExifTags(string path) =>
        Run("exiftool", "libimage-exiftool-perl", "-n", "-S", path).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(": ", 2))
            .ToDictionary(pair => pair[0], pair => pair[^1].Trim());

    /// <summary>What exiftool's validation finds wrong, apart from EXIF's obligatory tags about colour and resolution.</summary>
    public static string[] ExifComplaints(string path) =>
    [
        .. Run("exiftool", "libimage-exiftool-perl", "-validate", "-warning", "-error", "-a", "-S", path).Output
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Where(line => !line.StartsWith("Validate:", StringComparison.Ordinal) && !line.Contains("Missing required")),
    ];

    public static Tool.Result TiffInfo(params string[] arguments) => Run("tiffinfo", "libtiff-tools", arguments);

    /// <summary>The 16-bit pixels, as libtiff decodes them.</summary>
    public static ushort[] TiffPixels(string path)
    {
        string dump = Regex.Match(TiffInfo("-d", path).Output, @"Strip 0:((?:\s+[0-9a-f]{2}\b)+)").Groups[1].Value;
        byte[] bytes = Convert.FromHexString(Regex.Replace(dump, @"\s", ""));
        return [.. bytes.Chunk(2).Select(pair => BitConverter.ToUInt16(pair))];
    }

    private static Tool.Result Run(string program, string package, params string[] arguments)
    {
        if (Tool.Find(program) == null)
        {
            Assert.Inconclusive($"Needs {program}, from the package {package}.");
        }

        using var tool = new Tool(program, arguments);
        Tool.Result result = tool.Finish();
        Assert.AreEqual(0, result.ExitCode, result.Errors);
        return result;
    }
}
