using ThermalBridge.App.Text;

namespace ThermalBridge.App.Storage;

/// <summary>A geotag as the tags that a JPEG's EXIF and a TIFF have in common.</summary>
internal sealed class GeotagWriter
{
    /// <summary>How many tags <see cref="AddToFirstDirectory"/> may add.</summary>
    public const int MostFirstTags = 4;

    private const int MostExifTags = 5;
    private const int MostGpsTags = 12;
    private const int ExifVersion0232 = 0x32333230;
    private const int GpsVersion2300 = 0x00000302;
    private const int E7 = 10_000_000;

    // Instance fields, so that they cost no heap until a picture is tagged.
    private readonly string _software = "ThermalBridge";
    private readonly string _utcOffset = "+00:00";
    private readonly string _datum = "WGS-84";
    private readonly string _commentEncoding = "ASCII";
    private readonly string _attitudeTemplate = "yaw=% pitch=% roll=%";
    private readonly TextBuffer _text = new(48);
    private readonly TagWriter _tags;
    private int _exifLink;
    private int _gpsLink;

    public GeotagWriter(TagWriter tags) => _tags = tags;

    /// <summary>Adds the tags from Software to the link to the GPS directory.</summary>
    public void AddToFirstDirectory(Geotag tag)
    {
        _tags.AddText(Tag.Software, _text.Clear().Add(_software));
        if (tag.HasTime)
        {
            _tags.AddText(Tag.DateTime, DateAndTime(tag));
        }

        _exifLink = tag.HasTime || tag.HasAttitude ? _tags.AddLink(Tag.ExifDirectory) : 0;
        _gpsLink = tag.HasPlace || tag.HasAttitude ? _tags.AddLink(Tag.GpsDirectory) : 0;
    }

    /// <summary>Adds the directories that the first one links to, once that is complete.</summary>
    public void AddDirectories(Geotag tag)
    {
        int yaw = 0;
        int pitch = 0;
        int roll = 0;
        if (tag.HasAttitude)
        {
            EulerAngles.Of(tag, out yaw, out pitch, out roll);
        }

        if (_exifLink != 0)
        {
            AddExif(tag, yaw, pitch, roll);
        }

        if (_gpsLink != 0)
        {
            AddGps(tag, yaw);
        }
    }

    private void AddExif(Geotag tag, int yaw, int pitch, int roll)
    {
        _tags.BeginDirectory(_exifLink, MostExifTags);
        _tags.Add(Tag.ExifVersion, TagType.Undefined, 4, ExifVersion0232);
        if (tag.HasTime)
        {
            _tags.AddText(Tag.DateTimeOriginal, DateAndTime(tag));
            _tags.AddText(Tag.OffsetTimeOriginal, _text.Clear().Add(_utcOffset));
        }

        // EXIF has no tag for roll, so all three angles go into the comment, after its eight bytes that name the encoding.
        if (tag.HasAttitude)
        {
            _text.Clear().Add(_commentEncoding).Add('\0').Add('\0').Add('\0').Format(_attitudeTemplate);
            _text.AddNumber(yaw, 2).Resume().AddNumber(pitch, 2).Resume().AddNumber(roll, 2);
            _tags.AddText(Tag.UserComment, _text, TagType.Undefined);
        }

        if (tag.HasTime)
        {
            int ms = UtcCalendar.MsOfDay(tag.UnixMs) % 1000;
            _tags.AddText(Tag.SubSecTimeOriginal, _text.Clear().AddNumber(ms / 100).AddNumber(ms / 10 % 10).AddNumber(ms % 10));
        }
    }

    private void AddGps(Geotag tag, int yaw)
    {
        _tags.BeginDirectory(_gpsLink, MostGpsTags);
        _tags.Add(Tag.GpsVersion, TagType.Byte, 4, GpsVersion2300);
        if (tag.HasPlace)
        {
            _tags.AddLetter(Tag.GpsLatitudeRef, tag.LatitudeE7 < 0 ? 'S' : 'N');
            AddDegrees(Tag.GpsLatitude, tag.LatitudeE7);
            _tags.AddLetter(Tag.GpsLongitudeRef, tag.LongitudeE7 < 0 ? 'W' : 'E');
            AddDegrees(Tag.GpsLongitude, tag.LongitudeE7);
            bool isBelowSeaLevel = tag.AltitudeMm < 0;
            _tags.Add(Tag.GpsAltitudeRef, TagType.Byte, 1, isBelowSeaLevel ? 1 : 0);
            _tags.AddFractions(Tag.GpsAltitude, 1).Fraction(isBelowSeaLevel ? -tag.AltitudeMm : tag.AltitudeMm, 1000);
        }

        if (tag.HasTime)
        {
            int ms = UtcCalendar.MsOfDay(tag.UnixMs);
            _tags.AddFractions(Tag.GpsTimeStamp, 3);
            _tags.Fraction(ms / 3_600_000, 1).Fraction(ms / 60_000 % 60, 1).Fraction(ms % 60_000, 1000);
        }

        if (tag.HasAttitude)
        {
            _tags.AddLetter(Tag.GpsImgDirectionRef, 'T');
            _tags.AddFractions(Tag.GpsImgDirection, 1).Fraction(yaw, 100);
        }

        if (tag.HasPlace)
        {
            _tags.AddText(Tag.GpsMapDatum, _text.Clear().Add(_datum));
        }

        if (tag.HasTime)
        {
            _tags.AddText(Tag.GpsDateStamp, UtcCalendar.AddDate(_text.Clear(), tag.UnixMs, ':'));
        }
    }

    /// <summary>Adds degrees, minutes and seconds, exactly.</summary>
    private void AddDegrees(Tag tag, int degreesE7)
    {
        degreesE7 = degreesE7 < 0 ? -degreesE7 : degreesE7;
        int minutesE7 = degreesE7 % E7 * 60;
        _tags.AddFractions(tag, 3).Fraction(degreesE7 / E7, 1).Fraction(minutesE7 / E7, 1).Fraction(minutesE7 % E7 * 60, E7);
    }

    private TextBuffer DateAndTime(Geotag tag) =>
        UtcCalendar.AddTime(UtcCalendar.AddDate(_text.Clear(), tag.UnixMs, ':').Add(' '), tag.UnixMs);
}
