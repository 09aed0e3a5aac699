using System.Globalization;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>Turns files of "snap thermal" into PNG and CSV files. An end of the scale that is null is the still's own.</summary>
internal sealed record StillRenderer(Palette Palette, double? LowCelsius, double? HighCelsius, bool WritesCsv, bool Overwrites)
{
    private const long LargestFileBytes = 64 << 20;

    /// <summary>Writes all of a still's files or none, and returns a line about them.</summary>
    public string Render(string stillPath, string pngPath)
    {
        try
        {
            ThermalStill still = ThermalTiffReader.Read(ReadFile(stillPath));
            List<OutputFile> outputs = [new(pngPath, StillPng.Encode(still, Palette, SpanFor(still, stillPath)))];
            if (WritesCsv)
            {
                outputs.Add(new OutputFile(Path.ChangeExtension(pngPath, "csv"), StillCsv.Encode(still)));
            }

            if (outputs.Find(output => !Overwrites && output.IsTaken) is OutputFile taken)
            {
                throw new UsageException($"{taken.Path} exists; add --force to replace it, or name another with --output");
            }

            outputs.ForEach(output => output.Write());
            string names = string.Join(", ", outputs.Select(output => output.Path));
            (double low, double high) = still.Span;
            return string.Create(CultureInfo.InvariantCulture, $"{names}: {still.Width}x{still.Height}, {low:F2} to {high:F2} C");
        }
        catch (InvalidDataException exception)
        {
            throw new UsageException($"{stillPath} is not a still from 'snap thermal': {exception.Message}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"cannot render {stillPath}: {exception.Message.ReplaceLineEndings(" ")}");
        }
    }

    private static byte[] ReadFile(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
        {
            throw new UsageException(path + (Directory.Exists(path) ? " is a folder; name the stills in it" : " does not exist"));
        }

        // A device or a pipe has no length, and may never end.
        using FileStream stream = file.OpenRead();
        long length = stream.CanSeek ? stream.Length : 0;
        byte[] bytes = length <= LargestFileBytes ? new byte[length] : throw new InvalidDataException("it is far too large");
        stream.ReadExactly(bytes);
        return bytes;
    }

    private TemperatureSpan SpanFor(ThermalStill still, string stillPath)
    {
        var span = new TemperatureSpan(LowCelsius ?? still.Span.LowCelsius, HighCelsius ?? still.Span.HighCelsius);
        return span.LowCelsius < span.HighCelsius || (LowCelsius ?? HighCelsius) == null
            ? span
            : throw new UsageException($"all of {stillPath} lies outside that scale; give both --min and --max");
    }
}
