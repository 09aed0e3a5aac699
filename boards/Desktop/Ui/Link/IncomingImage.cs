using System.Globalization;
using System.Text.RegularExpressions;

namespace ThermalBridge.Desktop.Ui;

/// <summary>The data blocks of one transfer.</summary>
internal sealed partial class IncomingImage(int totalBytes)
{
    /// <summary>Many times any camera's picture. What claims to be larger is noise.</summary>
    public const int LargestBytes = 16 << 20;

    private readonly List<byte> _bytes = [];

    public int TotalBytes => totalBytes;

    public int Count => _bytes.Count;

    /// <summary>Whether a reply, or an event, is the one that ends a job with an image.</summary>
    public static bool IsSummary(string line) => Summary().IsMatch(line);

    public static string? NameIn(string summary) =>
        FileField().Match(summary) is { Success: true } match ? match.Groups[1].Value : null;

    public void Add(byte value)
    {
        if (_bytes.Count < LargestBytes)
        {
            _bytes.Add(value);
        }
    }

    /// <summary>The image if it is the one that the summary describes, or else null.</summary>
    public byte[]? Verify(string summary)
    {
        GroupCollection fields = Summary().Match(summary).Groups;
        byte[] image = [.. _bytes];
        uint crc = uint.Parse(fields["crc"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        bool hasLength = int.Parse(fields["bytes"].Value, CultureInfo.InvariantCulture) == image.Length;
        return hasLength && crc == System.IO.Hashing.Crc32.HashToUInt32(image) ? image : null;
    }

    [GeneratedRegex(@"^(! [a-z0-9 -]+ )?ok(?=.* bytes=(?<bytes>[0-9]{1,9})\b)(?=.* crc32=(?<crc>[0-9A-Fa-f]{8})\b)")]
    private static partial Regex Summary();

    [GeneratedRegex(@" file=([A-Za-z0-9_.-]+)")]
    private static partial Regex FileField();
}
